// Pointer and file events, which have nothing to do with the kernel.

/** Calls `onMove([dx, dy])` as an SVG element is dragged, in that element's own coordinates. */
export function onDrag(shape, onMove) {
  const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(shape.getScreenCTM().inverse());
  let last;
  shape.onpointerdown = (event) => {
    shape.setPointerCapture(event.pointerId);
    last = pointOf(event);
  };
  shape.onpointermove = (event) => {
    if (!shape.hasPointerCapture(event.pointerId)) return;
    const point = pointOf(event);
    onMove([point.x - last.x, point.y - last.y]);
    last = point;
  };
}

/** Calls `open(file)` when a file is chosen in `input` or dropped on the page. */
export function onFile(input, open) {
  const openFirst = ({ files }) => files.length > 0 && open(files[0]);
  input.onchange = () => openFirst(input);
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    event.preventDefault();
    openFirst(event.dataTransfer);
  };
}
