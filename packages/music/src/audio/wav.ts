import { WaveFile } from 'wavefile';

export function wavOf(sound: AudioBuffer): Uint8Array<ArrayBuffer> {
  const channels = Array.from({ length: sound.numberOfChannels }, (_, channel) =>
    Int16Array.from(sound.getChannelData(channel), (sample) =>
      Math.round(Math.max(-1, Math.min(1, sample)) * 32_767),
    ),
  );
  const file = new WaveFile();
  file.fromScratch(channels.length, sound.sampleRate, '16', channels);
  return new Uint8Array(file.toBuffer());
}
