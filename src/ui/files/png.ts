import { CAPTION_BOTTOM, type Standalone } from "./standalone-svg.tsx";

const SCALE = 4;
const LOOK_EVERY_MS = 50;
const MOST_LOOKS = 100;

function drawn(image: HTMLImageElement, width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no canvas to draw on.");
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/** An image counts as decoded while its text is still blank, and no event says when its fonts arrive. So this looks. */
async function textAppears(image: HTMLImageElement, { width, height }: Standalone): Promise<void> {
  let before: Uint8ClampedArray | undefined;
  for (let look = 0; look < MOST_LOOKS; look++) {
    const { data } = drawn(image, width, height).getImageData(0, 0, width, height);
    const hasCaption = data.subarray(0, 4 * width * CAPTION_BOTTOM).some((level) => level < 128);
    if (hasCaption && before?.every((level, k) => level === data[k])) return;
    before = data;
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
  }
  throw new Error("The picture’s font did not load.");
}

export async function asPng(picture: Standalone): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(picture.text)}` });
  await image.decode();
  await textAppears(image, picture);
  return drawn(image, picture.width * SCALE, picture.height * SCALE).canvas.convertToBlob({
    type: "image/png",
  });
}
