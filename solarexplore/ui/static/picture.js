// A chart as a PNG file, with its title and legend.

const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity", "opacity",
  "stroke-dasharray", "stroke-linejoin", "paint-order", "font-family", "font-size", "font-weight",
  "text-anchor", "display", "visibility", "image-rendering", "translate"];

// An SVG outside the page has no stylesheet, so each node takes its computed paint along.
async function imageOf(svg) {
  const copy = svg.cloneNode(true);
  const copies = copy.querySelectorAll("*");
  svg.querySelectorAll("*").forEach((node, index) => {
    const style = getComputedStyle(node);
    PAINT.forEach((name) => copies[index].style?.setProperty(name, style.getPropertyValue(name)));
  });
  const box = svg.getBoundingClientRect();
  copy.removeAttribute("style");
  copy.setAttribute("width", box.width);
  copy.setAttribute("height", box.height);
  const image = new Image();
  image.src = "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(copy));
  await image.decode();
  return image;
}

async function savePicture(chart, filename) {
  const scale = 2, margin = 12, frame = chart.getBoundingClientRect();
  const canvas = document.createElement("canvas");
  canvas.width = scale * (frame.width + 2 * margin);
  canvas.height = scale * (frame.height + 2 * margin);
  const pen = canvas.getContext("2d");
  pen.fillStyle = getComputedStyle(chart.closest(".se-app")).backgroundColor;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(scale, scale);
  pen.translate(margin - frame.left, margin - frame.top);
  for (const svg of chart.querySelectorAll("svg")) {
    const box = svg.getBoundingClientRect();
    if (box.width && box.height) pen.drawImage(await imageOf(svg), box.left, box.top);
  }
  pen.textBaseline = "top";
  const texts = document.createTreeWalker(chart, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const text = texts.currentNode;
    if (text.parentElement.closest("svg, button, label, style")) continue;
    const style = getComputedStyle(text.parentElement);
    pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    pen.fillStyle = style.color;
    for (let at = 0; at < text.length; at++) { // Letter by letter, since lines may wrap.
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      const box = range.getBoundingClientRect();
      if (box.width) pen.fillText(text.data[at], box.left, box.top + 2);
    }
  }
  canvas.toBlob((blob) => save(filename, blob));
}
