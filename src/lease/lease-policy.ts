// What a lease adds to the verdict of a site: the cost of a kit, and the carrier that its whole committed rate needs.
import type { Kit } from "../link/kits.js";
import { createReturnLink } from "../link/return-link.js";
import type { Scenario } from "../scenario/schema.js";
import { FORWARD_OVERLOAD, type KitPolicy, RETURN_OVERLOAD } from "../service/beam-verdict.js";
import { computeReturnRateFadeDb, type Installation, type Spectrum } from "../service/verdict.js";
import { admitSites } from "./overload.js";

export interface CarrierWidths {
  readonly forwardMhz: number;
  readonly returnMhz: number;
}

export interface LeasePolicy extends KitPolicy {
  /**
   * Returns the widths of the carriers that give a site its whole committed rates: in clear sky, and on the return for
   * `demand.returnRatePercent`. They do not depend on the other sites. `spectrum` is the site's contended share.
   */
  computeCarrierWidths(installation: Installation, spectrum: Spectrum): CarrierWidths;
}

export function createLeasePolicy(scenario: Scenario): LeasePolicy {
  const { demand, terminal } = scenario;
  const { pricePerMhzMonth, months } = scenario.lease;
  const returnLink = createReturnLink(scenario);

  function computeCarrierWidths(
    { beam, terms, kit, paths }: Installation,
    spectrum: Spectrum,
  ): CarrierWidths {
    const contention = terms.site.committedMbps === undefined ? 1 : demand.contention;
    const forwardMhz = contention * spectrum.forwardClearMhz;
    const rateMbps = terms.site.committedReturnMbps ?? demand.committedReturnMbps ?? 0;
    if (!beam.return || rateMbps === 0) return { forwardMhz, returnMhz: 0 };
    const cn0DbHz =
      (terms.unitCn0DbHz ?? 0) + returnLink.computeEirpDbw(kit) - computeReturnRateFadeDb(demand, paths);
    const carrier = returnLink.findCarrierForRate(beam.return, cn0DbHz, rateMbps);
    return { forwardMhz, returnMhz: (carrier?.symbolRateMbd ?? 0) * (1 + terminal.filterRolloff) };
  }

  // A kit without a price ranks last, and in list order. At a price of 0, every site would take the largest dish.
  const computeCost = ({ price }: Kit, { forwardClearMhz, returnClearMhz }: Spectrum) =>
    price === undefined
      ? Infinity
      : price + months * (pricePerMhzMonth ?? 0) * (forwardClearMhz + returnClearMhz);
  const hasPricedKit = terminal.kits?.some(({ price }) => price !== undefined);

  return {
    excludesFailingSites: true,
    admitSites,
    computeCost: pricePerMhzMonth && hasPricedKit ? computeCost : undefined,
    computeCarrierWidths,
    findFailure(installation, spectrum) {
      const { forwardMhz, returnMhz } = computeCarrierWidths(installation, spectrum);
      if (forwardMhz > installation.beam.forwardMhz) return FORWARD_OVERLOAD;
      return returnMhz > (installation.beam.return?.bandwidthMhz ?? Infinity) ? RETURN_OVERLOAD : null;
    },
  };
}
