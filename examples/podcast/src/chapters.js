const player = document.querySelector("audio");

for (const button of document.querySelectorAll("[data-start]")) {
  button.addEventListener("click", () => {
    player.currentTime = Number(button.dataset.start);
    player.play();
  });
}
