// usage: node sharp.js convert IN_FOLDER OUT_FOLDER FORMAT SIDE FILES_AT_ONCE   (SIDE 0 keeps the size)
//        node sharp.js resize WIDTH HEIGHT CHANNELS SIDE                        (prints seconds a resize, on one thread)
//        node sharp.js op RGB_FILE WIDTH HEIGHT NAME                            (prints seconds an op, on one thread)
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

async function printMedian(count, work) {
  const times = [];
  sharp.concurrency(1);
  for (let i = 0; i < count; i++) {
    const start = performance.now();
    await work().raw().toBuffer();
    times.push((performance.now() - start) / 1000);
  }
  console.log(times.sort((a, b) => a - b)[count >> 1]);
}

function resize(width, height, channels, side) {
  const raw = { width: +width, height: +height, channels: +channels };
  const pixels = require('node:crypto').randomBytes(width * height * channels);
  printMedian(11, () => sharp(pixels, { raw }).resize(+side, +side, FIT));
}

const OPS = {
  blur: (image) => image.blur(5),
  convolve: (image) => image.convolve({ width: 3, height: 3, kernel: [1, 1, 1, 1, 8, 1, 1, 1, 1] }),
  erode: (image) => image.erode(1),
  negate: (image) => image.negate(),
  gamma: (image) => image.gamma(1, 2.2),
  median: (image) => image.median(3),
};

function op(file, width, height, name) {
  const pixels = fs.readFileSync(file);
  printMedian(name === 'median' ? 3 : 11, () => OPS[name](sharp(pixels, { raw: { width: +width, height: +height, channels: 3 } })));
}

sharp.cache(false);
({ convert, resize, op })[process.argv[2]](...process.argv.slice(3));
