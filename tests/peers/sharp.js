// usage: node sharp.js convert IN_FOLDER OUT_FOLDER FORMAT SIDE FILES_AT_ONCE   (SIDE 0 keeps the size)
//        node sharp.js resize WIDTH HEIGHT CHANNELS SIDE                        (prints seconds a resize, on one thread)
const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');

const OPTIONS = { jpeg: { quality: 85, optimiseCoding: false }, webp: { quality: 80 }, png: { adaptiveFiltering: true } };
const FIT = { fit: 'inside', withoutEnlargement: true };

function convert(input, output, format, side, atOnce) {
  const names = fs.readdirSync(input);
  async function work() {
    for (let name = names.pop(); name; name = names.pop()) {
      const image = sharp(path.join(input, name)).autoOrient();
      if (side > 0) image.resize(+side, +side, FIT);
      const extension = format === 'jpeg' ? 'jpg' : format;
      await image.toFormat(format, OPTIONS[format]).toFile(path.join(output, `${path.parse(name).name}.${extension}`));
    }
  }
  for (let i = 0; i < atOnce; i++) work();
}

async function resize(width, height, channels, side) {
  const raw = { width: +width, height: +height, channels: +channels };
  const pixels = require('node:crypto').randomBytes(width * height * channels);
  const times = [];
  sharp.concurrency(1);
  for (let i = 0; i < 11; i++) {
    const start = performance.now();
    await sharp(pixels, { raw }).resize(+side, +side, FIT).raw().toBuffer();
    times.push((performance.now() - start) / 1000);
  }
  console.log(times.sort((a, b) => a - b)[5]);
}

sharp.cache(false);
({ convert, resize })[process.argv[2]](...process.argv.slice(3));
