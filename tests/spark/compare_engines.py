"""Builds a demo on DuckDB and on a local Spark cluster, and compares every mart. `make test-spark` runs it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pyspark

from respiratory_episodes.demo.generate import generate_demo

FOLDER = Path("build/spark").resolve()
PEOPLE = 6000
# Two executor processes with one core and 2 GB each.
MASTER = "local-cluster[2,1,2048]"
SPARK_SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.memory": "4g",
    "spark.executor.memory": "2g",
    "spark.master.rest.enabled": "false",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.codegen.wholeStage": "false",
    "spark.hadoop.javax.jdo.option.ConnectionURL": f"jdbc:derby:{FOLDER}/metastore;create=true",
    "spark.driver.extraJavaOptions": f"-Dderby.stream.error.file={FOLDER}/derby.log",
}
# The last digits of a double depend on the order of operations.
DOUBLE_TOLERANCE = 1e-7


def build(target, *arguments):
    settings = " ".join(f"--conf '{name}={value}'" for name, value in SPARK_SETTINGS.items())
    environment = os.environ | {
        "EPISODES_DUCKDB": str(FOLDER / "episodes.duckdb"),
        "EPISODES_SPARK_MASTER": MASTER,
        "EPISODES_SPARK_WAREHOUSE": str(FOLDER / "warehouse"),
        "PYSPARK_PYTHON": sys.executable,
        "PYSPARK_SUBMIT_ARGS": f"{settings} pyspark-shell",
        "SPARK_HOME": str(Path(pyspark.__file__).parent),
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "localhost",
        "SPARK_SCALA_VERSION": "2.13",
    }
    variables = {"input_dir": str(FOLDER / "claims"), "config_dir": str(FOLDER / "config"), "abms_risk_model": "refit"}
    command = [Path(sys.executable).with_name("dbt"), "build", "--profiles-dir", "profiles", "--target", target]
    command += ["--target-path", FOLDER / target, "--log-path", FOLDER / target, "--vars", json.dumps(variables)]
    subprocess.run([*command, *arguments], env=environment, check=True)


def count_differences(connection, mart):
    """Pairs the rows by every column but the doubles, which must then agree within the tolerance."""
    columns = connection.execute(f"describe {mart}").fetchall()
    doubles = [f'"{name}"' for name, data_type, *_ in columns if data_type == "DOUBLE"]
    exact = [f'"{name}"' for name, data_type, *_ in columns if data_type != "DOUBLE"]
    numbered = f"*, row_number() over (partition by {', '.join(exact)} order by {', '.join(doubles) or 1}) as copy"
    same_row = " and ".join(f"duck.{name} is not distinct from spark.{name}" for name in [*exact, "copy"])
    differs = ["duck.copy is null", "spark.copy is null"] + [
        f"(duck.{name} is null) != (spark.{name} is null)"
        f" or abs(duck.{name} - spark.{name}) > {DOUBLE_TOLERANCE} * greatest(abs(duck.{name}), 1)"
        for name in doubles
    ]
    return connection.execute(
        f"""
        select count(*) from (select {numbered} from {mart}) as duck
        full join (select {numbered} from read_parquet(?)) as spark on {same_row}
        where {" or ".join(differs)}
        """,
        [str(FOLDER / "warehouse" / "main.db" / mart / "*.parquet")],
    ).fetchone()[0]


def compare():
    with duckdb.connect(str(FOLDER / "episodes.duckdb"), read_only=True) as connection:
        marts = connection.execute(
            """
            select table_name, estimated_size from duckdb_tables()
            where schema_name = 'main' and table_name != 'rpt_build_status' order by table_name
            """
        ).fetchall()
        differences = {mart: count for mart, _ in marts if (count := count_differences(connection, mart))}
    for mart, count in differences.items():
        print(f"{mart}: {count} rows differ")
    print(f"{len(marts)} tables and {sum(rows for _, rows in marts):,} rows compared; {len(differences)} tables differ")
    return 1 if differences else 0


def main():
    shutil.rmtree(FOLDER, ignore_errors=True)
    generate_demo(FOLDER / "claims", people=PEOPLE)
    (FOLDER / "config").mkdir()
    (FOLDER / "config" / "mips_parameters.csv").write_text("parameter,value\ncase_minimum,15\n")
    build("duckdb", "--quiet")
    build("spark", "--exclude-resource-type", "unit_test")
    return compare()


if __name__ == "__main__":
    sys.exit(main())
