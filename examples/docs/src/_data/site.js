export default {
  title: "Field Guide",
  url: "https://example.com",
  // With an address such as "https://github.com/you/project/edit/main/", each page links to its source.
  editUrl: "",
};
