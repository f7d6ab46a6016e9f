import { runSuites } from '../support/suites';
import { benchEditor, benchEditorMemory } from './editor';
import { benchSlicing } from './slicing';
import { benchPowerDiagram, benchVoronoi } from './voronoi';

await runSuites({
  slicing: benchSlicing,
  'power-diagram': benchPowerDiagram,
  voronoi: benchVoronoi,
  editor: benchEditor,
  'editor-memory': benchEditorMemory,
});
