import { useState } from 'react';
import { flushSync } from 'react-dom';
import { writeLink } from '../../saving/link.ts';
import { dismissOffer, useLesson } from '../../state/lesson.ts';
import { showError } from '../../state/message.ts';
import { currentLink } from '../../state/saving/address.ts';
import { clearStorage } from '../../state/saving/storage.ts';
import { useView } from '../../state/view.ts';
import type { Loaded } from '../../state/work.ts';
import { Button } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { useMedia } from '../controls/use-media.ts';
import { RunStatus } from './RunStatus.tsx';
import { saveProject } from './save-project.ts';
import { ShareDialog } from './ShareDialog.tsx';
import { ViewTabs } from './ViewTabs.tsx';

const givenHash = location.hash;

export function Header({ loaded }: { loaded?: Loaded }) {
  const { isPresenting, isEmbedded, isPanelAskedFor } = useView();
  const isOfferWanted = useLesson((lesson) => lesson.isOfferWanted) && !isEmbedded && !isPresenting;
  const [isSharing, setIsSharing] = useState(false);
  const canFold = isPresenting || isEmbedded;
  const isPanelBelow = useMedia('(width < 62rem)');
  const showSettings = () => {
    if (canFold) flushSync(() => useView.setState({ isPanelAskedFor: !isPanelAskedFor }));
    if (isPanelBelow) document.querySelector<HTMLElement>('.side-panel')!.focus();
  };
  const openInFull = () => {
    const link = currentLink();
    // A table in the link is only in the address that the frame was given.
    const hash =
      link.source?.kind === 'file'
        ? givenHash.replace('&embed=1', '')
        : writeLink({ ...link, place: { ...link.place, embed: false } });
    window.open(location.href.split('#')[0] + hash, '_blank', 'noopener');
  };
  return (
    <header className="header">
      <h1>GRASP Explorer</h1>
      <ViewTabs />
      {isOfferWanted && loaded && (
        <div className="row offer">
          <button
            className="link"
            onClick={() =>
              void import('../../state/teaching.ts')
                .then(({ showSlide }) => showSlide('problem', 0))
                .catch(showError)
            }
          >
            Take the first lesson
          </button>
          <Button look="quiet" icon="close" label="No lesson, thanks" onClick={dismissOffer} />
        </div>
      )}
      {loaded && <RunStatus loaded={loaded} />}
      {loaded && (
        <div className="row header-actions">
          {(canFold || isPanelBelow) && (
            <Button aria-expanded={canFold ? isPanelAskedFor : undefined} onClick={showSettings}>
              Settings
            </Button>
          )}
          {isEmbedded ? (
            <Button onClick={openInFull}>Open in full</Button>
          ) : (
            !isPresenting && <Button onClick={() => setIsSharing(true)}>Share</Button>
          )}
          <Button
            look="quiet"
            icon="screen"
            label="Presentation mode"
            aria-pressed={isPresenting}
            onClick={() => useView.setState({ isPresenting: !isPresenting, isPanelAskedFor: false })}
          />
          {!isEmbedded && (
            <Menu
              label="Project and storage"
              icon="more"
              actions={{
                'Save a project file': saveProject,
                'Clear the work stored in this browser': () => void clearStorage().catch(showError),
              }}
            />
          )}
        </div>
      )}
      {isSharing && loaded && <ShareDialog loaded={loaded} onClose={() => setIsSharing(false)} />}
    </header>
  );
}
