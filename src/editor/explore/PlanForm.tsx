import { Play } from 'lucide-react';
import { registry } from '../../../nodes';
import { inputFault } from '../../base/errors';
import { formatCount, labelOf } from '../../base/wording';
import {
  checkPlan,
  isLimit,
  SENSES,
  variantCount,
  type Goal,
  type Range,
} from '../../explore/plan';
import { readCases } from '../../explore/read-cases';
import { cellOf } from '../../explore/record';
import { resultNames } from '../../explore/variants';
import { pickFiles, readPickedFile } from '../file-actions';
import { currentDocument, useDocument } from '../state/document';
import { notifyOfError } from '../state/notices';
import { NumberField } from '../widgets/NumberField';
import { draftFor, METHOD_TITLES, planOf, useDraft, type Draft } from './draft';
import { startSweep } from './state';

interface Part {
  readonly draft: Draft;
  change(changes: Partial<Draft>): void;
}

const METHOD_NUMBERS = {
  grid: [],
  hypercube: ['samples', 'seed'],
  cases: [],
  target: ['tolerance'],
  evolve: ['population', 'generations', 'seed'],
} as const;

function Figure({
  word,
  label,
  value,
  set,
}: {
  word: string;
  label: string;
  value: number;
  set(value: number): void;
}) {
  return (
    <span className="figure">
      {word} <NumberField label={label} value={value} onChange={(next) => set(next ?? value)} />
    </span>
  );
}

function RangeRow({ draft, change, range }: Part & { range: Range }) {
  const { name } = range;
  const isVaried = draft.varied.includes(name);
  const keys =
    draft.method === 'grid' ? (['from', 'to', 'count'] as const) : (['from', 'to'] as const);
  const set = (key: string, value: number) =>
    change({
      ranges: draft.ranges.map((other) => (other === range ? { ...range, [key]: value } : other)),
    });
  return (
    <div className="plan-row">
      <label>
        <input
          type="checkbox"
          checked={isVaried}
          aria-label={`Vary ${labelOf(name)}`}
          onChange={() =>
            change({
              varied: isVaried
                ? draft.varied.filter((other) => other !== name)
                : [...draft.varied, name],
            })
          }
        />
        {labelOf(name)}
      </label>
      {isVaried && 'options' in range && (
        <span className="help">{range.options.map(cellOf).join(', ')}</span>
      )}
      {isVaried &&
        'from' in range &&
        keys.map((key) => (
          <Figure
            key={key}
            word={key}
            label={`${labelOf(name)} ${key}`}
            value={range[key]}
            set={(value) => set(key, value)}
          />
        ))}
    </div>
  );
}

function GoalRow({ draft, change, name }: Part & { name: string }) {
  const goal = draft.goals.find((some) => some.name === name);
  const set = (sense: Goal['sense'] | undefined, aim = goal?.aim ?? 0) =>
    change({
      goals: [
        ...draft.goals.filter((other) => other !== goal),
        ...(sense ? [{ name, sense, aim }] : []),
      ],
    });
  return (
    <div className="plan-row">
      <span>{labelOf(name)}</span>
      <select
        aria-label={`Goal for ${labelOf(name)}`}
        value={goal?.sense ?? ''}
        onChange={({ target }) => set(SENSES.find((sense) => sense === target.value))}
      >
        <option value="">no goal</option>
        {SENSES.map((sense) => (
          <option key={sense} value={sense}>
            {sense.replace('-', ' ')}
          </option>
        ))}
      </select>
      {goal && (goal.sense === 'target' || isLimit(goal)) && (
        <Figure
          word=""
          label={`Aim for ${labelOf(name)}`}
          value={goal.aim}
          set={(aim) => set(goal.sense, aim)}
        />
      )}
    </div>
  );
}

function Method({ draft, change }: Part) {
  const chooseCases = () =>
    pickFiles(false, async ([picked]) => {
      const file = await readPickedFile(picked);
      change({ cases: { name: file.name, columns: readCases(file, currentDocument(), registry) } });
    });
  return (
    <div className="plan-row">
      <select
        aria-label="Method"
        value={draft.method}
        onChange={({ target }) => change({ method: target.value as Draft['method'] })}
      >
        {Object.entries(METHOD_TITLES).map(([method, title]) => (
          <option key={method} value={method}>
            {title}
          </option>
        ))}
      </select>
      {METHOD_NUMBERS[draft.method].map((key) => (
        <Figure
          key={key}
          word={key}
          label={labelOf(key)}
          value={draft[key]}
          set={(value) => change({ [key]: key === 'tolerance' ? value : Math.round(value) })}
        />
      ))}
      {draft.method === 'cases' && (
        <button onClick={chooseCases}>{draft.cases?.name ?? 'Choose a file…'}</button>
      )}
    </div>
  );
}

export function PlanForm() {
  const document = useDocument();
  const kept = useDraft();
  const fresh = draftFor(document);
  const results = resultNames(document, registry);
  const basis = JSON.stringify([fresh, results]);
  const draft = (kept.basis === basis && kept.draft) || fresh;
  const part: Part = {
    draft,
    change: (changes) => useDraft.setState({ basis, draft: { ...draft, ...changes } }),
  };
  const fault = inputFault(() => checkPlan(planOf(draft), results));
  const mayEndSooner = draft.method === 'target' || draft.method === 'evolve';

  return (
    <div className="plan">
      <h2>How</h2>
      <Method {...part} />
      {draft.method !== 'cases' && <h2>Inputs to vary</h2>}
      {draft.method !== 'cases' &&
        draft.ranges.map((range) => <RangeRow key={range.name} {...part} range={range} />)}
      {draft.ranges.length === 0 && (
        <p className="help">
          Add a Slider, a Choice or a Toggle to the graph, and it appears here.
        </p>
      )}
      <h2>Results</h2>
      {results.map((name) => (
        <GoalRow key={name} {...part} name={name} />
      ))}
      {results.length === 0 && (
        <p className="help">Wire what you want to compare to a Result node, and it appears here.</p>
      )}
      <div className="plan-row start">
        <button
          className="primary"
          disabled={fault !== undefined}
          onClick={() => void startSweep(planOf(draft)).catch(notifyOfError)}
        >
          <Play /> Start
        </button>
        <output>
          {fault ??
            `${mayEndSooner ? 'At most ' : ''}${formatCount(variantCount(planOf(draft)), 'variant')}`}
        </output>
      </div>
    </div>
  );
}
