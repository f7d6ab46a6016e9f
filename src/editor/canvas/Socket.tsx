import { createContext, useContext, useEffect, useRef, useState } from 'react';
import { describePort } from '../../graph/accept';
import { portLabel } from '../../graph/ports';
import { summarize } from '../../graph/values';
import { useEvaluation } from '../state/evaluation';
import type { Row } from './layout';

/** Makes an element a socket that wires can start and end at. Returns how to undo that. */
export type RegisterSocket = (
  element: HTMLElement,
  nodeId: string,
  row: Omit<Row, 'spec'>,
) => () => void;

export const SocketRegistry = createContext<RegisterSocket>(() => () => undefined);

export function Socket({ nodeId, row: { side, key, spec } }: { nodeId: string; row: Row }) {
  const register = useContext(SocketRegistry);
  const element = useRef<HTMLSpanElement>(null);
  const [summary, setSummary] = useState('');
  useEffect(() => {
    return element.current ? register(element.current, nodeId, { side, key }) : undefined;
  }, [register, nodeId, side, key]);

  // Summaries measure whole meshes, so one is made only when it is asked for.
  const updateSummary = () => {
    const output = side === 'output' && useEvaluation.getState().states.get(nodeId)?.outputs?.[key];
    setSummary(output ? summarize(output.tree) : '');
  };
  const heading = `${portLabel(key, spec)}${spec ? `: ${describePort(spec)}` : ''}`;
  return (
    <span
      ref={element}
      className={`socket ${side}`}
      data-type={spec?.type ?? 'any'}
      data-port={key}
      title={[heading, spec?.help, summary].filter(Boolean).join('\n')}
      onPointerEnter={updateSummary}
    />
  );
}
