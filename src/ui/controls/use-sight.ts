import { useEffect, useRef, useState } from 'react';

/** Whether an element has come near the screen yet. Slow work can wait for that. */
export function useSight<Target extends Element = HTMLDivElement>() {
  const ref = useRef<Target>(null);
  const [isSeen, setIsSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setIsSeen(true),
      {
        root: ref.current!.closest('.scrolling-view'),
        rootMargin: '300px',
      },
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return [ref, isSeen] as const;
}
