"""Compiles the project, and prints which nodes read each variable and which the project takes to read it."""

import json
import sys
from collections import defaultdict

from dbt.cli.main import dbtRunner
from dbt.context.base import Var

CLAIMED = """
{% set readers = {} %}
{% for name in variable_names() %}{% do readers.update({name: readers_of([name])}) %}{% endfor %}
{{ tojson(readers) }}
"""

if __name__ == "__main__":
    options = ["--quiet", *sys.argv[1:]]
    runner = dbtRunner(dbtRunner().invoke(["parse", *options]).result)
    read, look_up = defaultdict(list), Var.__call__

    def recorded(self, name, *default):
        if getattr(self._node, "resource_type", None) in ("model", "test"):
            read[name].append(self._node.unique_id)
        return look_up(self, name, *default)

    Var.__call__ = recorded
    assert runner.invoke(["compile", *options]).success
    Var.__call__ = look_up
    (inline,) = runner.invoke(["compile", "--inline", CLAIMED, *options]).result
    print("\n" + json.dumps({"read": read, "claimed": json.loads(inline.node.compiled_code)}))
