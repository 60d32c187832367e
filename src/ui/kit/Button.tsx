import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import './button.css';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  readonly size?: 'small' | 'medium';
  readonly icon?: LucideIcon;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'secondary', size = 'medium', icon: Icon, className = '', children, ...rest } = props;
  return (
    <button type="button" className={`button button-${variant} button-${size} ${className}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  /** Its name for screen readers, and its tooltip. */
  readonly label: string;
}

export function IconButton({ label, className = '', ...rest }: IconButtonProps): ReactElement {
  return <Button variant="ghost" aria-label={label} title={label} className={`button-icon ${className}`} {...rest} />;
}
