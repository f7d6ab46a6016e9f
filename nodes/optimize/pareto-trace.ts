import { vectorOf } from '../../src/geometry/grid/builds';
import { defineNode, port } from '../../src/graph/authoring';
import { CENTER } from '../../src/mechanics/probe';
import { Workspace } from '../../src/mechanics/solver/workspace';
import { boundOf, describeMiss, reportTrace } from '../../src/optimize/pareto/report';
import { Tracer, type Stop } from '../../src/optimize/pareto/trace';
import { length } from '../common-ports';
import { problem, solverSteps } from '../mechanics-ports';
import { growth, rateInputs } from '../orient-ports';
import { overhang } from '../overhang-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'optimize.pareto',
  title: 'Pareto Trace',
  help: 'Takes material away step by step where a hole does least harm, and gives a solid design at each volume. With a Reference or a Most, it also holds the supports down. The method is US patent 10,613,496.',
  keywords: ['topological sensitivity', 'support volume', 'level set', 'support limit'],
  inputs: {
    problem,
    volume: port.number({
      default: 0.65,
      min: 0.01,
      max: 1,
      slider: [0.3, 0.95],
      help: 'The share of the domain at which it ends.',
    }),
    radius: length(3, 'Over which the sensitivity is smoothed: about two cells.'),
    reference: port.table({ optional: true, help: 'The Table of the same trace with no limit.' }),
    share: port.number({
      default: 0.6,
      min: 0.01,
      max: 1,
      slider: [0.2, 1],
      help: "The share of the reference's supports that is allowed.",
    }),
    most: port.number({
      unit: 'mm³',
      optional: true,
      min: 0,
      advanced: true,
      help: 'The most support at any volume.',
    }),
    overhang,
    direction: { ...growth, advanced: true },
    fill: { ...rateInputs.fill, default: 0.5 },
    step: port.number({
      default: 0.025,
      min: 0.002,
      max: 0.2,
      advanced: true,
      help: 'By how much the volume falls each time.',
    }),
    spans: port.number({
      list: true,
      default: [],
      min: 0,
      advanced: true,
      help: 'Pairs of an overhang and the mm that it can span with no support. For FDM: 60, 20, 65, 15, 90, 5.',
    }),
    spansVolume: port.boolean({
      default: false,
      advanced: true,
      help: 'Leaves what can be spanned out of the volume too.',
    }),
    solverSteps,
  },
  outputs: {
    density: port.field({ help: 'The last design. Design Field picks its two sensitivities.' }),
    softness: port.number({ help: 'Its compliance over that of the full part.' }),
    support: port.number({ unit: 'mm³', help: 'The volume of its supports.' }),
    table: port.table({ help: 'Those two at each volume.' }),
    chart: port.chart({ advanced: true, help: "The same, beside the reference's." }),
    designs: port.field({ list: true, advanced: true, help: 'The design at each volume.' }),
  },
  run(inputs, context) {
    const [stops, boundAt] = [[] as Stop[], boundOf(inputs)];
    const done = () =>
      Math.min((stops.length * inputs.step) / (1 - inputs.volume + inputs.step), 1);
    return Workspace.lend(hostFor(context, done), async (workspace) => {
      const build = inputs.direction?.xyz ?? vectorOf('up', inputs.problem.grid);
      for await (const stop of new Tracer(
        { problem: inputs.problem, workspace, sites: CENTER },
        { ...inputs, build, boundAt },
      ).stops()) {
        stops.push(stop);
        await context.progress(done(), { density: reportTrace(inputs.problem, [stop]).density });
      }
      context.warn(describeMiss(stops[stops.length - 1], boundAt(inputs.volume)));
      return reportTrace(inputs.problem, stops, inputs.reference);
    });
  },
});
