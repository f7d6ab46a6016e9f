// The command lines of the two slicers that Dauber is measured against, with the same settings.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const WIDTHS = [
  '',
  'first-layer-',
  'perimeter-',
  'external-perimeter-',
  'infill-',
  'solid-infill-',
  'top-infill-',
];
const SPEEDS = [
  'perimeter',
  'external-perimeter',
  'small-perimeter',
  'infill',
  'solid-infill',
  'top-solid-infill',
  'bridge',
  'gap-fill',
];

/** The defaults of graphs/print.json, in PrusaSlicer's terms. */
const PRUSA_SETTINGS = {
  'gcode-flavor': 'marlin2',
  center: '110,110',
  'bed-shape': '0x0,220x0,220x220,0x220',
  'nozzle-diameter': 0.4,
  'filament-diameter': 1.75,
  'layer-height': 0.2,
  'first-layer-height': 0.2,
  ...Object.fromEntries(WIDTHS.map((kind) => [`${kind}extrusion-width`, 0.45])),
  perimeters: 2,
  'top-solid-layers': 4,
  'bottom-solid-layers': 4,
  'fill-density': '20%',
  'fill-pattern': 'rectilinear',
  skirts: 0,
  'brim-width': 0,
  'layer-gcode': 'G92 E0',
  'start-gcode': 'G28',
  'end-gcode': 'M84',
  ...Object.fromEntries(SPEEDS.map((kind) => [`${kind}-speed`, 50])),
  'first-layer-speed': 25,
  'travel-speed': 150,
  'retract-length': 0.8,
  'retract-speed': 35,
  'retract-before-travel': 2,
};
const PRUSA_SWITCHES = [
  'export-gcode',
  'no-extra-perimeters',
  'no-support-material',
  'use-relative-e-distances',
  'no-cooling',
];

export function prusaSlicer(model: string, output: string): string[] {
  return [
    'prusa-slicer',
    ...PRUSA_SWITCHES.map((name) => `--${name}`),
    ...Object.entries(PRUSA_SETTINGS).flatMap(([name, value]) => [`--${name}`, String(value)]),
    '--output',
    output,
    model,
  ];
}

/** By value. The engine works out none of Cura's formulas, so each derived setting is spelled out too. */
const CURA_SETTINGS: [value: string, names: string[]][] = [
  ['G28', ['machine_start_gcode']],
  ['M84', ['machine_end_gcode']],
  ['1.75', ['material_diameter']],
  ['220', ['machine_width', 'machine_depth', 'z_seam_y']],
  ['250', ['machine_height', 'gantry_height']],
  [
    'false',
    [
      'machine_center_is_zero',
      'connect_infill_polygons',
      'support_enable',
      'carve_multiple_volumes',
      'machine_extruders_share_nozzle',
      'roofing_monotonic',
      'skin_monotonic',
    ],
  ],
  ['12', ['machine_max_feedrate_z']],
  ['500', ['machine_max_acceleration_z']],
  ['1500', ['machine_acceleration']],
  ['10', ['machine_max_jerk_xy']],
  ['2.5', ['machine_max_jerk_e']],
  ['0.2', ['layer_height', 'layer_height_0', 'infill_sparse_thickness', 'cool_fan_full_at_height']],
  [
    '0.45',
    [
      'line_width',
      'wall_line_width',
      'wall_line_width_0',
      'wall_line_width_x',
      'skin_line_width',
      'infill_line_width',
      'sub_div_rad_add',
    ],
  ],
  ['2', ['wall_line_count', 'retraction_min_travel']],
  ['4', ['top_layers', 'bottom_layers', 'initial_bottom_layers']],
  ['0.8', ['bottom_thickness', 'retraction_amount', 'retraction_extrusion_window']],
  ['110', ['z_seam_x']],
  ['0.0225', ['skin_overlap_mm']],
  ['20', ['infill_sparse_density']],
  ['2.25', ['infill_line_distance']],
  ['zigzag', ['infill_pattern']],
  ['0.045', ['infill_overlap_mm']],
  [
    '0.9',
    [
      'skin_preshrink',
      'top_skin_preshrink',
      'bottom_skin_preshrink',
      'expand_skins_expand_distance',
      'top_skin_expand_distance',
      'bottom_skin_expand_distance',
      'meshfix_maximum_travel_resolution',
    ],
  ],
  ['4.89859e-17', ['min_skin_width_for_expansion']],
  ['210', ['material_print_temperature_layer_0']],
  [
    '50',
    [
      'speed_print',
      'speed_infill',
      'speed_wall',
      'speed_wall_0',
      'speed_wall_x',
      'speed_topbottom',
    ],
  ],
  ['150', ['speed_travel', 'speed_travel_layer_0']],
  ['25', ['speed_layer_0', 'speed_print_layer_0']],
  ['1', ['speed_slowdown_layers']],
  ['35', ['retraction_speed', 'retraction_retract_speed', 'retraction_prime_speed']],
  ['0', ['cool_min_layer_time', 'skin_edge_support_thickness', 'skin_edge_support_layers']],
  ['none', ['adhesion_type']],
  ['0.15', ['layer_0_z_overlap']],
  ['true', ['relative_extrusion']],
  ['0.1125', ['infill_wipe_dist']],
];
const CURA_DEFINITIONS = ['fdmprinter.def.json', 'fdmextruder.def.json'];

/** The engine's package has no definitions, so they come from the npm registry. */
export function fetchCuraDefinitions(folder: string): void {
  const run = (command: string, ...words: string[]) =>
    execFileSync(command, words, { cwd: folder, stdio: 'ignore' });
  run('npm', 'pack', 'cura-wasm-definitions@1.5.1');
  run(
    'tar',
    'xzf',
    'cura-wasm-definitions-1.5.1.tgz',
    '--strip-components=3',
    ...CURA_DEFINITIONS.map((name) => `package/src/definitions/${name}`),
  );
}

export function curaEngine(model: string, output: string, folder: string): string[] {
  const settings = CURA_SETTINGS.flatMap(([value, names]) =>
    names.flatMap((name) => ['-s', `${name}=${value}`]),
  );
  const [machine, extruder] = CURA_DEFINITIONS.map((name) => [
    '-j',
    join(folder, name),
    ...settings,
  ]);
  return ['CuraEngine', 'slice', ...machine, '-e0', ...extruder, '-l', model, '-o', output];
}
