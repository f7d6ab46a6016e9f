import { registry } from '../../../nodes';
import { labelOf } from '../../base/wording';
import { interfaceName } from '../../graph/check';
import { nodesInRole } from '../../graph/parameters';
import { useGraph } from '../state/document';
import { ParameterField } from '../widgets/ParameterField';
import { ResultValue } from '../widgets/ResultValue';
import { INLET_TYPE } from '../../graph/clusters';

/** The graph from outside: its results and its named inputs. */
export function Controls() {
  const document = useGraph();
  const results = nodesInRole(document, registry, 'result');
  const parameters = nodesInRole(document, registry, 'parameter').filter(
    (node) => node.type !== INLET_TYPE,
  );

  return (
    <div className="controls">
      {results.length > 0 && (
        <dl className="results">
          {results.map((node) => (
            <div key={node.id}>
              <dt>{labelOf(interfaceName(node))}</dt>
              <dd>
                <ResultValue node={node} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      <div className="parameters">
        {parameters.map((node) => (
          <div key={node.id} className="setting">
            <span className="label">{labelOf(interfaceName(node))}</span>
            <ParameterField node={node} />
          </div>
        ))}
      </div>
      <p className="help">
        {document.description ||
          'Sliders, toggles, choices and results in the graph appear here. Select a node to see all of its inputs.'}
      </p>
    </div>
  );
}
