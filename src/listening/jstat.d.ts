declare module "jstat" {
  const jStat: {
    tukey: { inv(probability: number, groups: number, freedom: number): number };
    centralF: { cdf(value: number, freedom: number, errorFreedom: number): number };
    studentt: { inv(probability: number, freedom: number): number };
    ibeta(x: number, a: number, b: number): number;
  };
  export default jStat;
}
