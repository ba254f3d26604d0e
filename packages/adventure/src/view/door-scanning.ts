// Reads a door card by camera, by photo or by NFC. Nothing leaves the device.

const MAX_SIDE = 900;
const SCAN_INTERVAL_MS = 200;

interface NdefReader {
  scan(options: { signal: AbortSignal }): Promise<void>;
  write(text: string, options: { signal: AbortSignal }): Promise<void>;
  onreading?: (event: { message: { records: NdefRecord[] } }) => void;
}
type NdefRecord = { recordType: string; encoding?: string; data?: DataView };

/** Undefined in a browser without Web NFC. */
export function nfcReader(): NdefReader | undefined {
  const Reader = (globalThis as { NDEFReader?: new () => NdefReader }).NDEFReader;
  return Reader && new Reader();
}

export function hasNfc(): boolean {
  return 'NDEFReader' in globalThis;
}

/** Hears the text of every tag until `signal` aborts. Rejects if NFC is off or not allowed. */
export async function listenForTags(
  hear: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const reader = nfcReader()!;
  reader.onreading = ({ message }) => {
    const record = message.records.find(({ recordType }) => recordType === 'text');
    hear(record ? new TextDecoder(record.encoding).decode(record.data) : '');
  };
  await reader.scan({ signal });
}

async function findQr(
  image: CanvasImageSource,
  width: number,
  height: number,
): Promise<string | undefined> {
  const { default: jsQR } = await import('jsqr');
  const scale = Math.min(1, MAX_SIDE / Math.max(width, height));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.ceil(width * scale), Math.ceil(height * scale)];
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return jsQR(data, canvas.width, canvas.height)?.data;
}

/** Undefined if the file is no picture, or shows no QR code. */
export async function readPhoto(file: Blob): Promise<string | undefined> {
  const image = await createImageBitmap(file).catch(() => undefined);
  return image && findQr(image, image.width, image.height).finally(() => image.close());
}

/** Shows the camera until it sees a QR code or `signal` aborts. Rejects if there is no camera to use. */
export async function scanWithCamera(
  video: HTMLVideoElement,
  signal: AbortSignal,
): Promise<string | undefined> {
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment' },
  });
  try {
    video.srcObject = stream;
    if (!signal.aborted) await video.play();
    while (!signal.aborted) {
      const text = video.videoWidth && (await findQr(video, video.videoWidth, video.videoHeight));
      if (text) return text;
      await new Promise((resolve) => setTimeout(resolve, SCAN_INTERVAL_MS));
    }
    return undefined;
  } finally {
    for (const track of stream.getTracks()) track.stop();
    video.srcObject = null;
  }
}
