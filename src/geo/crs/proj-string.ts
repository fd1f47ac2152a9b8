// proj4 splits a definition at every "+" and reads each value with `parseFloat` or a multiplication, so it misreads
// exponents, hemispheres and minutes without an error. PROJ's syntax: https://proj.org/usage/projections.html

const ANGLE_KEY = /^(lat_(\d|ts)|lon_\d|lonc|alpha|gamma|pm)$/;
const NUMBER_KEY = /^([xyhk]_0|k|a|b|r|rf|to_meter|towgs84)$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i;
const DEGREES_MINUTES_SECONDS = /^([-+]?)([\d.]+)(?:[d°](?:([\d.]+)(?:'(?:([\d.]+)"?)?)?)?)?([nsew]?)$/i;
/** The units that proj4 converts. It takes any other for metres. */
const UNITS = /^(m|km|dm|cm|mm|kmi|fath|link|mi|(us-)?in|us-mi|(us-|ind-)?(ft|yd|ch)|degrees?)$/;

function parseAngleDeg(text: string): number {
  if (NUMBER.test(text)) return Number(text);
  const [, sign, degrees, minutes = 0, seconds = 0, hemisphere] = DEGREES_MINUTES_SECONDS.exec(text) ?? [];
  if (sign === "-" && hemisphere) return Number.NaN;
  const magnitude = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return sign === "-" || /[sw]/i.test(hemisphere ?? "") ? -magnitude : magnitude;
}

/** Returns `value` in a form that proj4 reads correctly, or undefined if it is invalid for `key`. */
function normalizeValue(key: string, value: string): string | undefined {
  if (key === "zone")
    return /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 60 ? value : undefined;
  if (key === "units") return UNITS.test(value) ? value : undefined;
  if (key === "pm" && /^[a-z]+$/i.test(value)) return value;
  if (!ANGLE_KEY.test(key) && !NUMBER_KEY.test(key)) return value;
  const numbers = (key === "towgs84" ? value.split(",") : [value]).map((text) =>
    ANGLE_KEY.test(key) ? parseAngleDeg(text) : NUMBER.test(text) ? Number(text) : Number.NaN,
  );
  return numbers.every((number) => Math.abs(number) < 1e21) ? numbers.join(",") : undefined;
}

/** Rewrites the PROJ string `text` with plain decimal values, or returns its first invalid parameter. */
export function normalizeProjString(text: string): { definition?: string; invalidParameter?: string } {
  const parameters: string[] = [];
  for (const parameter of text.split(/\+(?=[a-z])/i).map((token) => token.trim())) {
    if (parameter === "") continue;
    const [key, value] = parameter.split("=").map((part) => part.trim());
    const normalized = value === undefined ? "" : normalizeValue(key.toLowerCase(), value);
    if (normalized === undefined) return { invalidParameter: `+${parameter}` };
    parameters.push(value === undefined ? `+${key}` : `+${key}=${normalized}`);
  }
  return { definition: parameters.join(" ") };
}
