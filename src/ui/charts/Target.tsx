import type { Area } from './Axis.tsx';

/** A part of a chart that can be clicked, or reached and pressed by keyboard. Its `Svg` needs the role `group`. */
export function Target({ area, label, onPress }: { area: Area; label: string; onPress: () => void }) {
  return (
    <rect
      className="target screen-only"
      role="button"
      tabIndex={0}
      aria-label={label}
      x={area.left}
      y={area.top}
      width={Math.max(1, area.right - area.left)}
      height={Math.max(1, area.bottom - area.top)}
      onClick={onPress}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        onPress();
      }}
    >
      <title>{label}</title>
    </rect>
  );
}
