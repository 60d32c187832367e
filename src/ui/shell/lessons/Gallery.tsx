import type { ReactElement } from 'react';
import { openAsNewNotebook } from '../../state/notebook/actions';
import { closeDialog } from '../../state/view';
import { type Lesson, lessonNotebook, lessons } from './lesson';
import './gallery.css';

function open(lesson: Lesson): void {
  openAsNewNotebook(lessonNotebook(lesson));
  closeDialog();
}

export function Gallery(): ReactElement {
  return (
    <ol className="gallery">
      {lessons.map((lesson) => (
        <li key={lesson.title}>
          <button type="button" onClick={() => open(lesson)}>
            <svg viewBox="0 0 160 90" aria-hidden="true">
              {Object.entries(lesson.picture).map(([layer, path]) => (
                <path key={layer} className={`gallery-${layer}`} d={path} />
              ))}
            </svg>
            <strong>{lesson.title}</strong> <span>{lesson.summary}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}
