"""Small bundles and altered certificates for the tests of `sbc prove`."""

import json
from functools import reduce
from hashlib import sha256
from operator import getitem


def digest(content):
    return sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def load(path):
    return json.loads(path.read_bytes())


def altered(source, target, keys, change):
    """A copy of a certificate in which `change` has been applied to the value under `keys`."""
    content = load(source)
    holder = reduce(getitem, keys[:-1], content)
    holder[keys[-1]] = change(holder[keys[-1]])
    target.write_text(json.dumps(content))
    return target


def bundle_of(folder, files):
    """A folder with the certificates {path: content}, and a manifest with their true hashes."""
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(json.dumps(content))
    listed = [{"path": path, "sha256": digest(content)} for path, content in files.items()]
    manifest = {"format": "sarvate-beam", "version": 1, "kind": "bundle", "files": listed}
    (folder / "manifest.json").write_text(json.dumps(manifest | {"orders": [[2, 2]]}))
    return folder
