respiratory_episodes:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('EPISODES_DUCKDB', 'warehouse/episodes.duckdb') }}"
      # DuckDB spreads one query over every core. Two at once split the memory limit, and large joins then spill.
      threads: 1
      config_options:
        memory_limit: "{{ env_var('EPISODES_MEMORY_LIMIT', '80%') }}"
        preserve_insertion_order: false
        # A build needs no network.
        autoinstall_known_extensions: false
      settings:
        # A timestamp's date must not depend on the machine.
        TimeZone: UTC

    # Needs the `spark` extra. See docs/scale.md.
    spark:
      type: spark
      method: session
      host: localhost
      schema: "{{ env_var('EPISODES_SPARK_SCHEMA', 'main') }}"
      threads: 4
      server_side_parameters:
        spark.master: "{{ env_var('EPISODES_SPARK_MASTER', 'local[*]') }}"
        spark.sql.warehouse.dir: "{{ env_var('EPISODES_SPARK_WAREHOUSE', 'warehouse/spark') }}"
        spark.sql.sources.default: parquet
        # A patient's hundreds of episodes are as many levels of recursion.
        spark.sql.cteRecursionLevelLimit: "10000"
        spark.sql.cteRecursionRowLimit: "-1"
        # Otherwise Spark warns of every path that names several files.
        spark.sql.streaming.fileStreamSink.ignoreMetadata: "true"
        spark.sql.variable.substitute: "false"
        spark.sql.session.timeZone: UTC
