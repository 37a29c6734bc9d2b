import { HostError } from "./host-error.js";

const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };
const PATH = { root: 1, create: 2, call: 3, property: 4, indexer: 5, reference: 6 };

function require(object, member) {
  if (object === null) throw new HostError("InvalidObjectPath", `${member} was used on a null object.`);
  if (!(member in object)) throw new HostError("NotImplemented", `The workbench does not implement ${member}.`);
  return object;
}

function load(object, selected) {
  if (object === null) return null;
  if ("items" in object) return { _Items: object.items.map((item) => load(item, selected)) };
  if (!selected) throw new HostError("NotImplemented", "The workbench does not load all properties at once.");
  const names = selected.map((name) => name.replace(/^items\//, "").replace(/^./, (first) => first.toUpperCase()));
  return {
    ...(object.Address ? {} : object.identity?.()),
    ...Object.fromEntries(names.map((name) => [name, require(object, name)[name]])),
  };
}

/** Carries out what one `context.sync()` sends. `create` makes the objects that office.js asks for by type name. */
export function runBatch({ Actions, ObjectPaths }, root, create) {
  const objects = new Map();
  function call(object, method, { Arguments: values = [], ReferencedObjectPathIds: ids = [] } = {}) {
    return require(object, method)[method](...values.map((value, i) => (ids[i] ? objectAt(ids[i]) : value)));
  }
  function objectAt(id) {
    if (objects.has(id)) return objects.get(id);
    const { ObjectPathType: type, ParentObjectPathId: parentId, Name: name, ArgumentInfo: info } = ObjectPaths[id];
    const ways = {
      [PATH.root]: () => root,
      [PATH.create]: () => create(name),
      [PATH.call]: () => call(objectAt(parentId), name, info),
      [PATH.property]: () => require(objectAt(parentId), name)[name],
      [PATH.indexer]: () => call(objectAt(parentId), "GetItem", info),
      [PATH.reference]: () => root._GetObjectByReferenceId(name),
    };
    objects.set(id, require(ways, type)[type]() ?? null);
    return objects.get(id);
  }

  const Results = [];
  const TraceIds = [];
  for (const [
    index,
    { Id, ActionType: type, ObjectPathId, Name: name, ArgumentInfo: info, QueryInfo: query },
  ] of Actions.entries()) {
    const target = () => objectAt(ObjectPathId);
    const ways = {
      [ACTION.instantiate]: () => target() && (target().identity?.() ?? {}),
      [ACTION.load]: () => load(target(), query?.Select),
      [ACTION.call]: () => (name === "_KeepReference" && !target() ? null : call(target(), name, info)),
      [ACTION.set]: () => void (require(target(), name)[name] = info.Arguments[0]),
      [ACTION.trace]: () => void TraceIds.push(Id),
    };
    try {
      Results.push({ ActionId: Id, Value: require(ways, type)[type]() ?? null });
    } catch (error) {
      if (!(error instanceof HostError) || error.code === "NotImplemented") console.error(`Workbench: ${error.stack}`);
      return {
        Error: { Code: error.code ?? "GeneralException", Message: error.message, ActionIndex: index },
        ProcessedResults: { Results },
      };
    }
  }
  return { Results, TraceIds };
}
