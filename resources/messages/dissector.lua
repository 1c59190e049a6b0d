---@alias Checksum { method: string, from: integer, polynomial: integer?, start: integer?, reflected: boolean?, final: integer? }

---@class Signal
---@field name string
---@field offset integer from the first data byte
---@field size integer
---@field kind "u"|"i"|"f"
---@field little_endian boolean?
---@field first_bit integer?
---@field bit_count integer?
---@field factor number? value = (raw * factor + addend) / divisor
---@field addend number?
---@field divisor number?
---@field unit string?
---@field values table<integer, string>?
---@field checksum Checksum?
---@field field ProtoField

---@alias Message { name: string, from: integer?, to: integer?, length: integer?, starts: string, signals: Signal[], field: ProtoField }

local protocol = Proto("arcscope_messages", "ARCNET messages")
local name_field = ProtoField.string("message.name", "Name")
local bad_checksum_field = ProtoField.string("message.bad_checksum", "Wrong checksum")
local bad_checksum = ProtoExpert.new("arcscope_messages.bad_checksum", "Wrong checksum", expert.group.CHECKSUM,
    expert.severity.WARN)

---@param signal Signal
---@return integer
local function width_of(signal)
    return signal.bit_count or 8 * signal.size
end

---@param name string
---@param signal Signal
---@return ProtoField
local function make_field(name, signal)
    if signal.kind == "f" or signal.factor then
        return ProtoField.double(name, signal.name)
    end
    local type = (signal.kind == "u" and "uint" or "int") .. (width_of(signal) > 32 and "64" or "32")
    return ProtoField[type](name, signal.name, base.DEC, signal.values)
end

local fields = { name_field, bad_checksum_field }
for _, message in ipairs(messages) do
    message.field = ProtoField.none(message.name, message.name)
    table.insert(fields, message.field)
    for _, signal in ipairs(message.signals) do
        signal.field = make_field(message.name .. "." .. signal.name, signal)
        table.insert(fields, signal.field)
    end
end
protocol.fields = fields
protocol.experts = { bad_checksum }

---@param bytes TvbRange
---@param signal Signal
---@return number|Int64|UInt64
local function value_of(bytes, signal)
    local raw
    if signal.kind == "f" then
        raw = signal.little_endian and bytes:le_float() or bytes:float()
    else
        local unused = 64 - width_of(signal)
        raw = (signal.little_endian and bytes:le_uint64() or bytes:uint64()):lshift(unused - (signal.first_bit or 0))
        raw = signal.kind == "i" and Int64(raw):arshift(unused) or raw:rshift(unused)
        if signal.factor or width_of(signal) <= 32 then
            raw = raw:tonumber()
        end
    end
    -- The 0.0 keeps a Lua with whole numbers from overflowing.
    return signal.factor and ((raw + 0.0) * signal.factor + signal.addend) / signal.divisor or raw
end

---@param bytes ByteArray
---@param signal Signal
---@return number
local function checksum_of(bytes, signal)
    local checksum, width = signal.checksum, width_of(signal)
    local sum = checksum.start or 0
    for i = 0, bytes:len() - 1 do
        local byte = bytes:get_index(i)
        if checksum.method == "sum" then
            sum = sum + byte
        elseif checksum.method == "xor" then
            sum = bit.bxor(sum, byte)
        else
            sum = bit.bxor(sum, checksum.reflected and byte or bit.lshift(byte, width - 8))
            for _ = 1, 8 do
                local leaving = bit.band(checksum.reflected and sum or bit.rshift(sum, width - 1), 1)
                sum = checksum.reflected and bit.rshift(sum, 1) or bit.lshift(sum, 1)
                sum = bit.bxor(sum, leaving * checksum.polynomial)
            end
        end
    end
    return bit.bxor(sum, checksum.final or 0) % 2 ^ width
end

---@param message Message
---@param packet Tvb
---@param start integer of the data
---@return boolean
local function fits(message, packet, start)
    local leading = math.floor(#message.starts / 2)
    return (not message.from or message.from == packet(0, 1):uint())
        and (not message.to or message.to == packet(1, 1):uint())
        and (not message.length or message.length == packet:reported_len() - start)
        and packet:len() - start >= leading
        and (leading == 0 or packet(start, leading):bytes():tohex():match(message.starts) ~= nil)
end

---@param message Message
---@param data TvbRange
---@param tree TreeItem
---@param is_whole boolean false if the capture has cut it short
---@return string summary
local function add_message(message, data, tree, is_whole)
    local top = tree:add(protocol, data)
    top:add(name_field, data, message.name)
    local branch = top:add(message.field, data)
    local texts = {}
    for _, signal in ipairs(message.signals) do
        if signal.offset + signal.size <= data:len() then
            local bytes = data(signal.offset, signal.size)
            local value = value_of(bytes, signal)
            local unit = signal.unit and " " .. signal.unit or ""
            local item = branch:add(signal.field, bytes, value):append_text(unit)
            if not signal.checksum then
                local text = signal.values and signal.values[value] or tostring(value) .. unit
                table.insert(texts, signal.name .. " " .. text)
            else
                local covered = data(signal.checksum.from, signal.offset - signal.checksum.from):bytes()
                if value % 2 ^ width_of(signal) ~= checksum_of(covered, signal) then
                    top:add(bad_checksum_field, bytes, signal.name)
                    item:add_proto_expert_info(bad_checksum)
                    table.insert(texts, "[wrong checksum]")
                end
            end
        elseif signal.checksum and is_whole then
            top:add(bad_checksum_field, data, signal.name):add_proto_expert_info(bad_checksum)
            table.insert(texts, "[wrong checksum]")
        end
    end
    return message.name .. ": " .. table.concat(texts, ", ")
end

local source_field = Field.new("arcnet.src")
local offset_field = Field.new("arcnet.offset")

-- It runs after Wireshark's own dissectors, which go by the first data byte.
---@param packet Tvb
---@param info Pinfo
---@param tree TreeItem
function protocol.dissector(packet, info, tree)
    local start = offset_field() and 4 or 2 -- Linux puts two more bytes before the data
    if not source_field() or packet:len() <= start then
        return
    end
    for _, message in ipairs(messages) do
        if fits(message, packet, start) then
            info.cols.info = add_message(message, packet(start), tree, packet:len() == packet:reported_len())
            info.cols.protocol = "Message"
            return
        end
    end
end

register_postdissector(protocol)
