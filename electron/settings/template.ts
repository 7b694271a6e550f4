import { MOODS, SEATS } from '../../shared/protocol/cast.ts';
import { settingsSchema, WEEKDAYS } from '../../shared/protocol/settings.ts';

const { format, wall, conversation, models, moods, web, alerts } = settingsSchema.parse({});

const list = (items: readonly string[]): string =>
  `[${items.map((item) => `"${item}"`).join(', ')}]`;

/** The settings file of a first start. */
export const TEMPLATE = `# Toki Ante's settings. Save this file as plain text and the show follows within a second.
# After a mistake the show keeps its last good settings, and the operator window names the line.
# A line that starts with # is a note, or an example that is switched off.

format = ${format}

[wall]
# What a newcomer reads on the left screen: a title, and up to 280 characters.
title = "${wall.title}"
text = "${wall.text}"
# The pace at which the agents' words appear.
words_per_minute = ${wall.words_per_minute}

[conversation]
# Messages between the two agents of each layer, from 2 to 20.
exchanges = ${conversation.exchanges}
# Glyphs redrawn in each generation, and the most drafts that each may take, from 1 to 6.
glyphs = ${conversation.glyphs}
drafts = ${conversation.drafts}

[models]
# Who speaks: "provider:model" each, tried in order. The built-in agents always come last.
# Providers are ollama, openai, claude, deepseek, gemini, and any that you add below.
# "ollama:auto" picks a model that is installed. ["built-in"] calls no model at all.
# API keys never go in this file: enter them in the operator window.
default = ${list(models.default)}

# One agent can have its own name, temperament, models and sampling. The agents are
#   ${SEATS.slice(0, 4).join(', ')},
#   ${SEATS.slice(4, 8).join(', ')},
#   ${SEATS.slice(8).join(', ')}.
#
# [agents.grammar_keeper]
# name = "Awen"
# temperament = "Dry, patient, and fond of how things were."
# models = ["studio:auto", "ollama:auto"]
# temperature = 0.7

# A provider needs an entry only to change its address or limits, or to add another of its kind.
#
# [providers.studio]
# kind = "ollama"
# address = "studio.local:11434"
#
# [providers.openai]
# requests_per_minute = 30
# tokens_per_day = 500000

[moods]
# Agents choose their own mood from these. The coolest and the warmest get these temperatures.
allowed = ${list(MOODS)}
min_temperature = ${moods.min_temperature}
max_temperature = ${moods.max_temperature}

[filter]
# Words to keep off the wall besides the usual list, and words to let through in spite of it.
banned = []
allowed = []

[hours]
# "10:00-18:00", "18:00-02:00", "10:00-13:00, 14:00-18:00", "closed" or "all day".
# Outside these hours the screens are dark and no model is called.
${WEEKDAYS.map((day) => `${day} = "all day"`).join('\n')}

[web]
# A read-only copy of the wall for browsers. With network = true, visitors' phones can reach it.
enabled = ${web.enabled}
port = ${web.port}
network = ${web.network}

[alerts]
# An address that is sent a message when a problem has lasted this long, and again when it ends.
webhook = "${alerts.webhook}"
after_minutes = ${alerts.after_minutes}
`;
