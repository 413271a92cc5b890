{{ config(enabled=measure_is_on('mips')) }}

select detail as saved_measure from {{ configured('saved_risk_model') }}
where item_kind = 'setting' and item = 'mips_measure' and detail != {{ text_literal(mips_measure()) }}
