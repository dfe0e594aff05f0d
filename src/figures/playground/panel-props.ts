import type { PolygonDesign } from '../../formats/setup';

export interface PanelProps {
  readonly design: PolygonDesign;
  readonly onEdit: (design: PolygonDesign) => void;
}
