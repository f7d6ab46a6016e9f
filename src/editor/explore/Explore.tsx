// Loaded on demand, with its charts.

import { Download, Play, Plus, Square, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { formatCount, formatList } from '../../base/wording';
import { variantCount } from '../../explore/plan';
import { inOrder, resultsCsv } from '../../explore/record';
import { verdictOf } from '../../explore/sweep';
import { createFile } from '../../formats/file';
import { encodeText } from '../../formats/text';
import { IconButton } from '../../viewport/IconButton';
import { download } from '../export-actions';
import { useDocument } from '../state/document';
import { PlanForm } from './PlanForm';
import { Results } from './Results';
import {
  deleteSweep,
  isSameGraph,
  restoreSweeps,
  resumeSweep,
  showSweep,
  stopSweep,
  useExplore,
} from './state';
import type { StoredSweep } from './storage';

const CHANGED =
  'The graph has changed since this sweep, so a variant that you load may give other results.';

function describe({ title, time, parcel }: StoredSweep): string {
  const when = new Date(time).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'short' });
  return `${title || 'Untitled graph'}: ${formatList(parcel.names)} (${when})`;
}

function useIsSameGraph(sweep: StoredSweep | undefined): boolean {
  const document = useDocument();
  const [isSame, setIsSame] = useState(true);
  useEffect(() => {
    let isWanted = true;
    void (sweep ? isSameGraph(sweep, document) : Promise.resolve(true)).then(
      (answer) => isWanted && setIsSame(answer),
    );
    return () => void (isWanted = false);
  }, [sweep, document]);
  return isSame;
}

function SweepTools({ sweep, mayResume }: { sweep: StoredSweep; mayResume: boolean }) {
  const { rows, running } = useExplore();
  const save = () =>
    download(createFile('results.csv', encodeText(resultsCsv(sweep, inOrder(rows)))));
  return (
    <>
      {!sweep.isFinished && <progress value={rows.length} max={variantCount(sweep.plan)} />}
      <output>
        {formatCount(rows.length, 'variant')}
        {sweep.isFinished && ', finished'}
      </output>
      {running && (
        <button onClick={stopSweep}>
          <Square /> Stop
        </button>
      )}
      {!running && !sweep.isFinished && (
        <button disabled={!mayResume} onClick={() => void resumeSweep(sweep)}>
          <Play /> Resume
        </button>
      )}
      <button onClick={save}>
        <Download /> Export CSV
      </button>
      <button onClick={() => void showSweep(undefined)}>
        <Plus /> New sweep
      </button>
      <IconButton
        icon={Trash2}
        label="Delete this sweep"
        onClick={() => confirm('Delete this sweep and its results?') && void deleteSweep(sweep)}
      />
    </>
  );
}

export default function Explore() {
  const { sweeps, shown, rows } = useExplore();
  const { title } = useDocument();
  const isSame = useIsSameGraph(shown);
  useEffect(() => void restoreSweeps(title), [title]);
  const fault = useMemo(
    () => (shown?.isFinished ? verdictOf(shown.plan, shown.results, rows).fault : undefined),
    [shown, rows],
  );

  return (
    <section className="explore" aria-label="Explore">
      <div className="explore-bar">
        <select
          aria-label="Sweep"
          value={shown?.id ?? ''}
          onChange={({ target }) => void showSweep(sweeps.find(({ id }) => id === target.value))}
        >
          <option value="">A new sweep</option>
          {sweeps.map((sweep) => (
            <option key={sweep.id} value={sweep.id}>
              {describe(sweep)}
            </option>
          ))}
        </select>
        {shown && <SweepTools sweep={shown} mayResume={isSame} />}
      </div>
      {(fault || !isSame) && <p className="explore-bar warned">{isSame ? fault : CHANGED}</p>}
      {shown ? <Results key={shown.id} sweep={shown} /> : <PlanForm />}
    </section>
  );
}
