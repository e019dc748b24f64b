"use strict";

// Runs before the page is drawn, so that a chosen theme does not flash. Without a choice, the system's holds.
document.getElementById("dark").media = localStorage.getItem("dark") ?? document.getElementById("dark").media;

function switchTheme() {
  const dark = document.getElementById("dark");
  localStorage.setItem("dark", dark.media = matchMedia(dark.media).matches ? "not all" : "screen");
}
