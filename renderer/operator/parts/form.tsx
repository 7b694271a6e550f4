import type { ReactNode } from 'react';

/** Lets the Return key do what the button beside a field does. */
export function Form({
  submit,
  children,
}: {
  submit: () => Promise<unknown>;
  children: ReactNode;
}): ReactNode {
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      {children}
      <input type="submit" hidden />
    </form>
  );
}
