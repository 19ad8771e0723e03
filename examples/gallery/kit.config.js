import image from "@kit/image";

export default function (core) {
  core.configure({ input: "src" });

  core.use(
    image({
      widths: [400, 800, 1200, 1800],
      urlPath: "/img/",
      // Smooth skies show bands at sharp's usual 80.
      sharpWebpOptions: { quality: 90 },
      defaultAttributes: {
        loading: "lazy",
        decoding: "async",
        // The width of a cell in the grid. Larger pictures give their own.
        sizes: "(min-width: 72rem) 22rem, (min-width: 44rem) 30vw, 92vw",
      },
    }),
  );

  // The core publishes only pages. For whole folders of other files, add @kit/copy.
  core.on("routed", (build) => {
    for (const path of ["style.css", "icon.svg"]) build.emit({ path, from: `src/${path}` });
  });
}
