/** Runs `work` while an object of the verifier's has other fields: to plant a fault, or to lower a limit. */
export async function whileChanged(object, changes, work) {
  const before = { ...object };
  Object.assign(object, changes);
  try {
    return await work();
  } finally {
    for (const key of Object.keys(changes)) delete object[key];
    Object.assign(object, before);
  }
}
