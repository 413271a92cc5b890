models:
  - name: rpt_input_files
    description: >
      One row per file under input_dir, member of a zip or sheet of a workbook, whether or not it was read. Empty when
      the input is warehouse tables.
    data_tests:
      - unique_key:
          arguments: {columns: [source_file]}
    columns:
      - name: source_file
        data_type: string
        description: >
          The path within input_dir. A zip's member follows a slash, and a sheet follows a number sign. A patient's id
          in it gives way to a stand-in, such as [id-7].
      - name: source_table
        data_type: string
        description: >
          The standard table that the file belongs to, or another format's kind of file, such as ohio_claims. Null if it
          was given to none.
      - name: is_read
        data_type: boolean
        description: Whether its rows are in the input. True of an empty part, and false of a zip, whose members are listed.
      - name: row_count
        data_type: bigint
        description: The data rows read, before any is rejected or set aside. Null if the file was not read.
      - name: detail
        data_type: string
        description: Why it was not read, or what was unusual in reading it.
      - name: byte_count
        data_type: bigint
        description: Its size. A zip has 0 and its members their unpacked sizes. A workbook's sheets share its size evenly.
      - name: is_missed
        data_type: boolean
        description: Whether it looks like input but was not read. Each such file is named in a warning.
      - name: dropped_row_count
        data_type: bigint
        description: Repeated headers, rules of dashes and trailers, which row_count leaves out. Null if it was not read.
      - name: input_path
        data_type: string
        description: The same path as source_file, with any patient's id left in it.
