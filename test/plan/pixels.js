/** Returns the longitude, latitude and value at the centre of pixel `i`. */
export function getPixel({ bounds: [west, south, east, north], width, height, values }, i) {
  return {
    lon: west + (((i % width) + 0.5) / width) * (east - west),
    lat: north - ((Math.floor(i / width) + 0.5) / height) * (north - south),
    value: values[i],
  };
}

/** Returns at most `count` evenly spaced non-NaN pixels of `field`. */
export function sampleServedPixels(field, count) {
  const served = [];
  for (let i = 0; i < field.values.length; i++) if (!Number.isNaN(field.values[i])) served.push(i);
  const stride = Math.ceil(served.length / count);
  return served.filter((_, i) => i % stride === 0).map((i) => getPixel(field, i));
}
