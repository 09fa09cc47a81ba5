// The relative luminance (WCAG 2) at which black and white contrast equally: both then reach 4.58 to 1.
const EVEN_LUMINANCE = 0.179;

/** Black or white, whichever reads better on a colour given as `#rrggbb`. */
export function textColorOn(color: string): string {
  const linear = (start: number): number => {
    const channel = parseInt(color.slice(start, start + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  };
  const luminance = 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5);
  return luminance > EVEN_LUMINANCE ? '#000000' : '#ffffff';
}
