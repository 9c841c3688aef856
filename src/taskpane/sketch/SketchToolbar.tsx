import { Button, makeStyles, ToggleButton } from "@fluentui/react-components";
import { ArrowRedoRegular } from "@fluentui/react-icons/svg/arrow-redo";
import { ArrowUndoRegular } from "@fluentui/react-icons/svg/arrow-undo";
import { ZoomFitRegular } from "@fluentui/react-icons/svg/zoom-fit";
import { ZoomInRegular } from "@fluentui/react-icons/svg/zoom-in";
import { ZoomOutRegular } from "@fluentui/react-icons/svg/zoom-out";
import { useSyncExternalStore, type ReactElement } from "react";
import { useStore } from "../state/context";
import { useLayout } from "../ui/layout";

const ZOOM_STEP = 1.4;

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "center", columnGap: "2px" },
  gap: { flexGrow: 1, textAlign: "end", paddingRight: "4px", whiteSpace: "nowrap" },
});

interface ToolProps {
  readonly label: string;
  readonly icon: ReactElement;
  readonly onClick: () => void;
  readonly isOff?: boolean;
}

function Tool({ label, icon, onClick, isOff }: ToolProps): ReactElement {
  return (
    <Button
      aria-label={label}
      title={label}
      size="small"
      appearance="subtle"
      icon={icon}
      disabledFocusable={isOff}
      onClick={onClick}
    />
  );
}

interface SketchToolbarProps {
  readonly hasElevation: boolean;
  readonly grid: string;
  readonly onElevation: (isShown: boolean) => void;
  /** Without a factor, fits the section. */
  readonly onZoom: (factor?: number) => void;
}

export function SketchToolbar({ hasElevation, grid, onElevation, onZoom }: SketchToolbarProps): ReactElement {
  const [styles, layout, store] = [useStyles(), useLayout(), useStore()];
  const canUndo = useSyncExternalStore(store.subscribe, store.canUndo);
  const canRedo = useSyncExternalStore(store.subscribe, store.canRedo);
  return (
    <div className={styles.bar} role="group" aria-label="Drawing tools">
      <Tool label="Undo" icon={<ArrowUndoRegular />} isOff={!canUndo} onClick={store.undo} />
      <Tool label="Redo" icon={<ArrowRedoRegular />} isOff={!canRedo} onClick={store.redo} />
      <ToggleButton
        size="small"
        appearance={hasElevation ? "primary" : "secondary"}
        checked={hasElevation}
        onClick={() => onElevation(!hasElevation)}
      >
        Elevation
      </ToggleButton>
      <div className={styles.gap}>
        <span className={layout.note}>Grid {grid}</span>
      </div>
      <Tool label="Zoom out" icon={<ZoomOutRegular />} onClick={() => onZoom(1 / ZOOM_STEP)} />
      <Tool label="Zoom in" icon={<ZoomInRegular />} onClick={() => onZoom(ZOOM_STEP)} />
      <Tool label="Fit" icon={<ZoomFitRegular />} onClick={() => onZoom()} />
    </div>
  );
}
