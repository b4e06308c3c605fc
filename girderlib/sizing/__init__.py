"""The search for the best girder. It knows a code only by its face."""
