// Opens the picture of this page.

const pan = new Pan(document.querySelector("main"), window);
pan.open(document.querySelector("main svg"));
document.getElementById("reset").addEventListener("click", () => pan.showAll());
