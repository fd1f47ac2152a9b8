declare module "bessel" {
  /** A CommonJS module: Node does not expose its named exports. */
  const bessel: { besselj(x: number, integerOrder: number): number };
  export default bessel;
}
