// The commands in which firmwares differ. Moves, modes, M140 and M190 are the same in all three.

import type { PrinterSettings } from '../../toolpath/printer/printer';
import { plainNumber } from '../text';

interface Firmware {
  setNozzle(tool: number | undefined, temperature: number): string;
  /** Sets the temperature too. */
  awaitNozzle(tool: number | undefined, temperature: number): string[];
  /** A percentage; 0 is off. */
  fan(percent: number): string;
}

/** With no tool they act on the current one. */
function heat(command: string, tool: number | undefined, temperature: number): string {
  return `${command}${tool === undefined ? '' : ` T${tool}`} S${plainNumber(temperature)}`;
}

const MARLIN: Firmware = {
  setNozzle: (tool, temperature) => heat('M104', tool, temperature),
  awaitNozzle: (tool, temperature) => [heat('M109', tool, temperature)],
  fan: (percent) => (percent > 0 ? `M106 S${Math.round((255 * percent) / 100)}` : 'M107'),
};

/** A tool that is put away drops to its standby temperature, R, so that is set too. */
function setTool(tool: number | undefined, temperature: number): string {
  return `G10 P${tool ?? 0} S${plainNumber(temperature)} R${plainNumber(temperature)}`;
}

const REPRAP: Firmware = {
  setNozzle: setTool,
  // A tool heats only once it has been selected.
  awaitNozzle: (tool, temperature) => [
    setTool(tool, temperature),
    `T${tool ?? 0}`,
    `M116 P${tool ?? 0}`,
  ],
  // It reads S1 as full speed, not as 1 in 255.
  fan: (percent) => `M106 S${plainNumber(percent / 100)}`,
};

const FIRMWARES = { marlin: MARLIN, klipper: MARLIN, reprap: REPRAP };

export function firmwareOf({ flavor }: PrinterSettings): Firmware {
  return FIRMWARES[flavor];
}

/** How to address a material's extruder: a machine with only one may not know tool numbers. */
export function toolOf({ extruders }: PrinterSettings, material: number): number | undefined {
  return extruders > 1 ? material : undefined;
}
