"""Builds claims on DuckDB and on a local Spark cluster, and compares every mart. `make test-spark` runs it."""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import click
import duckdb
import pyspark

from respiratory_episodes.demo.generate import generate_demo

FOLDER = Path("build/spark").resolve()
PEOPLE = 6000
SPARK_SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.memory": "4g",
    # Whatever is collected or broadcast counts, so a large build fails if its claims pass through the driver.
    "spark.driver.maxResultSize": "32m",
    # A few million claims compress so well that Spark would take them for a small table.
    "spark.sql.autoBroadcastJoinThreshold": "1m",
    "spark.sql.adaptive.autoBroadcastJoinThreshold": "10m",
    "spark.executor.memory": "4g",
    "spark.master.rest.enabled": "false",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.codegen.wholeStage": "false",
    "spark.hadoop.javax.jdo.option.ConnectionURL": f"jdbc:derby:{FOLDER}/metastore;create=true",
    "spark.driver.extraJavaOptions": f"-Dderby.stream.error.file={FOLDER}/derby.log",
}
RUN_STATEMENTS = """
import sys
from pyspark.sql import SparkSession
spark = SparkSession.builder.master("local").enableHiveSupport().getOrCreate()
for statement in sys.argv[1:]:
    spark.sql(statement)
"""
# The last digits of a double depend on the order of operations.
DOUBLE_TOLERANCE = 1e-7


def environment(executors):
    """Each executor is a process with one core."""
    settings = " ".join(f"--conf '{name}={value}'" for name, value in SPARK_SETTINGS.items())
    return os.environ | {
        "EPISODES_DUCKDB": str(FOLDER / "episodes.duckdb"),
        "EPISODES_SPARK_MASTER": f"local-cluster[{executors},1,4096]",
        "EPISODES_SPARK_WAREHOUSE": str(FOLDER / "warehouse"),
        "PYSPARK_PYTHON": sys.executable,
        "PYSPARK_SUBMIT_ARGS": f"{settings} pyspark-shell",
        "SPARK_HOME": str(Path(pyspark.__file__).parent),
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "localhost",
        "SPARK_SCALA_VERSION": "2.13",
    }


def load_schema(claims):
    """Makes the files tables of the schema `claims`, on both engines."""
    statements = [f"create schema claims location '{FOLDER}/tables'"]
    with duckdb.connect(str(FOLDER / "episodes.duckdb")) as connection:
        connection.execute("create schema claims")
        for table in {path.stem.rstrip("_0123456789") for path in claims.glob("*.parquet")}:
            (FOLDER / "tables" / table).mkdir(parents=True)
            for path in claims.glob(f"{table}*.parquet"):
                shutil.copy(path, FOLDER / "tables" / table)
            statements.append(f"create table claims.{table} using parquet location '{FOLDER}/tables/{table}'")
            connection.execute(f"create table claims.{table} as from '{FOLDER}/tables/{table}/*.parquet'")
    subprocess.run([sys.executable, "-c", RUN_STATEMENTS, *statements], env=environment(1), cwd=FOLDER, check=True)


def build(target, variables, executors, *arguments):
    command = [Path(sys.executable).with_name("dbt"), "build", "--profiles-dir", "profiles", "--target", target]
    command += ["--target-path", FOLDER / target, "--log-path", FOLDER / target, "--vars", json.dumps(variables)]
    started = time.perf_counter()
    subprocess.run(
        [*command, "--exclude-resource-type", "unit_test", *arguments], env=environment(executors), check=True
    )
    print(f"The build on {target} took {time.perf_counter() - started:.0f} s")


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


@click.command()
@click.option("--claims", type=Path, help="A folder of standard Parquet files, in place of a small demo.")
@click.option("--executors", type=click.IntRange(1), default=2, show_default=True)
@click.option("--input-schema", is_flag=True, help="Read the claims from tables.")
def main(claims, executors, input_schema):
    shutil.rmtree(FOLDER, ignore_errors=True)
    (FOLDER / "config").mkdir(parents=True)
    (FOLDER / "config" / "mips_parameters.csv").write_text("parameter,value\ncase_minimum,15\n")
    if not claims:
        claims = FOLDER / "claims"
        generate_demo(claims, people=PEOPLE)
    variables = {"config_dir": str(FOLDER / "config"), "abms_risk_model": "refit"}
    if input_schema:
        load_schema(claims)
    variables |= {"input_schema": "claims"} if input_schema else {"input_dir": str(claims.resolve())}
    build("duckdb", variables, executors, "--quiet")
    build("spark", variables, executors)
    sys.exit(compare())


if __name__ == "__main__":
    main()
