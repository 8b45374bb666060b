/** How init wires a formatter, and how doctor probes it. */
export interface Setup {
  readonly hasHook: boolean;
}
