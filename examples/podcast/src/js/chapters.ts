const player = document.querySelector("audio") as HTMLAudioElement;

for (const button of document.querySelectorAll<HTMLButtonElement>("[data-start]")) {
  button.addEventListener("click", () => {
    player.currentTime = Number(button.dataset.start);
    player.play();
  });
}
