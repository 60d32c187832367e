import { CircleCheck, CircleDashed, CircleDot } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../core/user-error';
import type { CheckData } from '../../../library/assignments/check';
import type { ExhibitOutput } from '../../../worker/protocol';
import { verdictOf } from '../../state/notebook/answers';
import { useNotebook } from '../../state/notebook/store';
import './check.css';

const LOOKS = {
  right: { Icon: CircleCheck, words: 'Right.' },
  wrong: { Icon: CircleDot, words: 'Not yet.' },
  unanswered: { Icon: CircleDashed, words: 'Not answered.' },
};

export default function Check({ output: { data } }: { readonly output: ExhibitOutput<CheckData> }): ReactElement {
  const { name, points, feedback } = data;
  const verdict = useNotebook(({ cells }) => verdictOf(data, cells));
  const { Icon, words } = LOOKS[verdict];
  const about = [name, points !== undefined && counted(points, 'point')].filter(Boolean).join(' · ');
  return (
    <p className="notice check" data-verdict={verdict}>
      <Icon aria-hidden />
      <span>
        <b>{words}</b> {verdict === 'wrong' && feedback}
      </span>
      {about && <small>{about}</small>}
    </p>
  );
}
