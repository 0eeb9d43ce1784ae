/** Runs in the page: counts where a PNG, in base64, differs from an SVG whose fonts have had time to load. */
export async function differingPixels({ svg, png }) {
  const images = [`data:image/png;base64,${png}`, `data:image/svg+xml,${encodeURIComponent(svg)}`].map(
    (src) => Object.assign(new Image(), { src }),
  );
  await Promise.all(images.map((image) => image.decode()));
  const { width, height } = images[0];
  function pixelsOf(image) {
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0, width, height);
    return context.getImageData(0, 0, width, height).data;
  }
  pixelsOf(images[1]);
  await new Promise((resolve) => setTimeout(resolve, 500));
  const [first, second] = images.map(pixelsOf);
  return first.filter((level, k) => k % 4 === 0 && Math.abs(level - second[k]) > 128).length;
}
