{% macro check_parameters() %}
    {% for measure in respiratory_episodes.measure_names() %}
        {% set kinds = respiratory_episodes.parameter_kinds(measure) %}
        {% for condition, given in respiratory_episodes.user_parameters(measure).items() %}
            {% for parameter, value in given.items() %}
                {% if parameter not in kinds %}
                    {% do respiratory_episodes.stop(
                        "Unknown parameter '" ~ parameter ~ "' in " ~ measure ~ '_parameters. seeds/' ~ measure ~ '/'
                        ~ measure ~ '_parameters.csv lists them.'
                    ) %}
                {% endif %}
                {% do respiratory_episodes.check_value((condition ~ ' ' ~ parameter) | trim, value, kinds[parameter]) %}
            {% endfor %}
            {% if measure == 'ohio' %}
                {% do respiratory_episodes.check_ohio_parameters(condition, given) %}
            {% endif %}
            {% for parameter, value in given.items() if parameter.endswith('_percentile') %}
                {% if (parameter.startswith('low_') and value | float >= 50) or (parameter.startswith('high_') and value | float <= 50) %}
                    {% do respiratory_episodes.stop(parameter ~ ' is on the wrong side of 50; got ' ~ value ~ '.') %}
                {% endif %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
{% endmacro %}


{% macro check_ohio_parameters(condition, given) %}
    {% set where = 'ohio_parameters for ' ~ condition ~ ': ' %}
    {% for names in [
        ['gain_sharing_limit', 'commendable_threshold', 'acceptable_threshold'],
        ['gain_sharing_limit_percentile', 'commendable_percentile', 'acceptable_percentile'],
    ] %}
        {% set values = [] %}
        {% for name in names if name in given %}
            {% do values.append(given[name] | float) %}
        {% endfor %}
        {% if values != values | sort %}
            {% do respiratory_episodes.stop(
                where ~ 'the thresholds are out of order. They must be ' ~ names | select('in', given) | join(' <= ') ~ '; got ' ~ values | join(', ') ~ '.'
            ) %}
        {% endif %}
    {% endfor %}
    {% if ('acceptable_threshold' in given) != ('gain_sharing_limit' in given) %}
        {% do respiratory_episodes.stop(where ~ 'give both or neither of gain_sharing_limit and acceptable_threshold.') %}
    {% endif %}
    {% for name in given if name.startswith('risk_coefficient_') and 'average_risk_neutral_spend' not in given %}
        {% do respiratory_episodes.stop(where ~ name ~ ' needs average_risk_neutral_spend.') %}
    {% endfor %}
    {% if given.get('minimum_age', 0) | int > given.get('maximum_age', 1000) | int %}
        {% do respiratory_episodes.stop(where ~ 'minimum_age is above maximum_age.') %}
    {% endif %}
{% endmacro %}


{% macro check_value(name, value, kind) %}
    {% set decimal = '[0-9]*[.]?[0-9]+(e-[0-9]+)?' %}
    {% set pattern, highest, description = {
        'text': ('.+', none, 'some text'),
        'whole': ('[0-9]+', 1000000, 'a whole number'),
        'model_number': ('[0-9]+', 12, 'a model number from 0 to 12'),
        'switch': ('[01]', 1, 'true or false'),
        'share': (decimal, 1, 'a share from 0 to 1'),
        'percent': (decimal, 100, 'a percentage from 0 to 100'),
        'amount': (decimal, 100000000000, 'a number of 0 or more'),
        'positive': ('(?=.*[1-9])' ~ decimal, 100000000000, 'a number above 0'),
        'number': ('-?' ~ decimal, 100000000000, 'a number'),
    }[kind] %}
    {% if not modules.re.fullmatch(pattern, value | string) or (highest and value | float > highest) %}
        {% do respiratory_episodes.stop(name ~ ' must be ' ~ description ~ "; got '" ~ value ~ "'.") %}
    {% endif %}
{% endmacro %}
