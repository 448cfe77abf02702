// A page opened as a file may not load modules, so this plain script says what to do.

if (location.protocol === "file:") {
  document.getElementById("unserved")?.removeAttribute("hidden");
  document.getElementById("unstarted")?.remove();
  document.querySelector("main")?.remove();
}
