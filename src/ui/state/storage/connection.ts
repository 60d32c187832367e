import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

/** Gives a function that opens the database on first use, and again after a failure or after the browser has closed it. */
export function connection<Schema extends DBSchema>(
  name: string,
  create: (database: IDBPDatabase<Schema>) => void,
): () => Promise<IDBPDatabase<Schema>> {
  let opening: Promise<IDBPDatabase<Schema>> | undefined;
  const forget = (): void => {
    opening = undefined;
  };
  return async () => {
    try {
      opening ??= openDB<Schema>(name, 1, {
        upgrade: create,
        blocking(_current, _blocked, event) {
          (event.target as IDBDatabase).close();
          forget();
        },
        terminated: forget,
      });
      return await opening;
    } catch (error) {
      forget();
      throw error;
    }
  };
}
