// usage: node sharp-convert.js IN_FOLDER OUT_FOLDER SIDE FILES_AT_ONCE
const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');

const [input, output, side, atOnce] = process.argv.slice(2);
const names = fs.readdirSync(input);

async function work() {
  for (let name = names.pop(); name; name = names.pop()) {
    await sharp(path.join(input, name))
      .autoOrient()
      .resize(Number(side), Number(side), { fit: 'inside', withoutEnlargement: true })
      .jpeg({ quality: 85, optimiseCoding: false })
      .toFile(path.join(output, name));
  }
}

sharp.cache(false);
for (let i = 0; i < Number(atOnce); i++) work();
